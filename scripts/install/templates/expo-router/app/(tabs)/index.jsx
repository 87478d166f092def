import { router } from 'expo-router';
import { useState } from 'react';
import { Button, View } from 'react-native';
import { toast } from 'react-native-melba';
import { apiUrl } from '../../api';
import { fetchWithToasts } from '../../recipes/fetch';
import { OfflineNotice } from '../../recipes/offline';
import { announceArchived } from '../../recipes/symbols';
import { UploadButton } from '../../UploadButton';

const fetchFeed = (init) => fetchWithToasts(apiUrl('feed'), init).catch(() => {});

export default function Home() {
  const [isOffline, setOffline] = useState(false);
  return (
    <View>
      <Button title="Greet" onPress={() => toast('Hello', { duration: Infinity })} />
      <Button title="Dismiss all" onPress={() => toast.dismissAll()} />
      <Button title="Check out" onPress={() => router.push('/checkout')} />
      <Button title="Archive" onPress={announceArchived} />
      <Button title="Fetch twenty" onPress={() => Array.from({ length: 20 }, () => fetchFeed())} />
      <Button
        title="Fetch and abort"
        onPress={() => fetchFeed({ signal: AbortSignal.abort() }).then(() => toast('Aborted'))}
      />
      <Button title="Toggle network" onPress={() => setOffline(!isOffline)} />
      <UploadButton />
      <OfflineNotice isOffline={isOffline} />
    </View>
  );
}
