import { StyleSheet, View } from 'react-native';
import type { SectionData } from '../sections';
import { Heading } from '../ui/Heading';
import { Label } from '../ui/Label';

export function Section({ title, summary, content }: SectionData) {
  return (
    <View style={styles.section}>
      <View style={styles.intro}>
        <Heading level={2}>{title}</Heading>
        <Label muted>{summary}</Label>
      </View>
      {content}
    </View>
  );
}

const styles = StyleSheet.create({
  section: { gap: 12 },
  intro: { gap: 6, marginBottom: 6 },
});
