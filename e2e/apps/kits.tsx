// The lab, with a real modal dialog from each of five kits. Each holds a button, "Inside".
import { Dialog as Base } from '@base-ui/react/dialog';
import * as Headless from '@headlessui/react';
import MuiDialog from '@mui/material/Dialog';
import * as Radix from '@radix-ui/react-dialog';
import { useEffect, useState } from 'react';
import * as Aria from 'react-aria-components';
import { lab } from './lab';

const COVER = { position: 'fixed', inset: 0, zIndex: 50 };
const PANEL = { ...COVER, top: 300, background: 'white' };
const inside = <button>Inside</button>;

const KITS = {
  Radix: (state) => (
    <Radix.Root {...state}>
      <Radix.Portal>
        <Radix.Overlay style={COVER} />
        <Radix.Content style={PANEL} aria-describedby={undefined}>
          <Radix.Title>Edit</Radix.Title>
          {inside}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  ),
  'React Aria': ({ open, onOpenChange }) => (
    <Aria.ModalOverlay isOpen={open} onOpenChange={onOpenChange} isDismissable style={COVER}>
      <Aria.Modal style={PANEL}>
        <Aria.Dialog aria-label="Edit">{inside}</Aria.Dialog>
      </Aria.Modal>
    </Aria.ModalOverlay>
  ),
  MUI: ({ open, onOpenChange }) => (
    <MuiDialog open={open} onClose={() => onOpenChange(false)} transitionDuration={0}>
      {inside}
    </MuiDialog>
  ),
  'Headless UI': ({ open, onOpenChange }) => (
    <Headless.Dialog open={open} onClose={onOpenChange} style={COVER}>
      <Headless.DialogPanel style={PANEL}>{inside}</Headless.DialogPanel>
    </Headless.Dialog>
  ),
  'Base UI': (state) => (
    <Base.Root {...state}>
      <Base.Portal>
        <Base.Backdrop style={COVER} />
        <Base.Popup style={PANEL}>{inside}</Base.Popup>
      </Base.Portal>
    </Base.Root>
  ),
};

lab.Kit = function Kit({ name }) {
  const [open, onOpenChange] = useState(false);
  useEffect(() => void (window.openKit = () => onOpenChange(true)), []);
  return KITS[name]({ open, onOpenChange });
};
