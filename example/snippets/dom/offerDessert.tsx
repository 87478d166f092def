import { toast } from 'react-native-melba/dom';

// It still stacks and swipes.
export default function offerDessert() {
  toast.custom(({ dismiss }) => (
    <div data-testid="dessert" style={card}>
      <strong>Peach Melba, today only</strong>
      <button onClick={dismiss} style={button}>
        Order
      </button>
    </div>
  ));
}

const card = {
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'space-between',
  padding: '12px 12px 12px 22px',
  borderRadius: 34,
  background: '#ffd0ab',
  boxShadow: '0 8px 24px #78281438',
  color: '#2b1519',
  fontSize: 16,
};

const button = {
  padding: '12px 18px',
  border: 0,
  borderRadius: 24,
  background: '#2b1519',
  color: 'white',
  font: '600 14px/20px system-ui',
  cursor: 'pointer',
};
