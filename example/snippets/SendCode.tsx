import { toast } from 'react-native-melba';
import { CountdownButton } from 'react-native-melba/countdown';
import { wait } from './wait';

export default function SendCode(props: {
  email: string;
  theme?: 'system' | 'light' | 'dark';
}) {
  return (
    <CountdownButton
      id="sign-in"
      seconds={20}
      theme={props.theme}
      onPress={() => send(props.email)}
    />
  );
}

function send(email: string) {
  const position = 'bottom';
  if (!email.includes('@')) {
    toast.error('Enter an email address', {
      position,
    });
    return false; // No countdown starts.
  }
  return toast.promise(
    wait(1200),
    {
      loading: 'Sending a code…',
      success: `Code sent to ${email}`,
    },
    { position },
  );
}
