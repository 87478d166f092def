import { useEffect, useState } from 'react';
import { Button } from 'react-native';
import { ask } from '../api';
import { removeNote } from '../recipes/undo';

export default function Notes() {
  const [isHidden, setHidden] = useState(false);
  useEffect(() => {
    globalThis.hideNote = () => setHidden(true);
    globalThis.showNote = () => setHidden(false);
    globalThis.deleteNote = (id) => ask(`delete/${id}`);
  }, []);
  return isHidden ? null : <Button title="Remove note" onPress={() => removeNote('milk')} />;
}
