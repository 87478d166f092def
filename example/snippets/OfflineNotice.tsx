import {
  Toast,
  toast,
} from 'react-native-melba';

// It stays put while other toasts pass.
export default function OfflineNotice(props: {
  isOffline: boolean;
  onClose: () => void;
}) {
  return (
    <Toast
      pinned
      open={props.isOffline}
      type="warning"
      title="You are offline"
      description="Changes will sync later"
      onShow={() =>
        toast.success('Draft saved')
      }
      onClose={props.onClose}
    />
  );
}
