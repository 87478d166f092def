import { toast } from 'react-native-melba';

export default function deleteRecipe() {
  toast('Recipe deleted', {
    action: {
      label: 'Undo',
      onPress: () =>
        toast.success('Recipe restored'),
    },
  });
}
