import type { ReactNode } from 'react';
import * as offerDessert from '../../snippets/native/offerDessert';
import { demo } from '../code/snippet';
import { actionDemos, crowdDemos, inboxDemos, lookDemos, progressDemos, typeDemos } from '../demos';
import { Bell } from '../page/Bell';
import { DeclarativeToast } from './DeclarativeToast';
import { DemoButtons } from './DemoButtons';
import { OpenToasts } from './OpenToasts';
import { Screens } from './Screens';
import { ToasterControls } from './ToasterControls';

export interface SectionData {
  title: string;
  summary: string;
  content: ReactNode;
}

/** The page, from top to bottom. A new section is one more entry. */
export const SECTIONS: SectionData[] = [
  {
    title: 'One for every occasion',
    summary: 'Call it from anywhere: a component, a store, or before the app has mounted.',
    content: <DemoButtons demos={typeDemos} />,
  },
  {
    title: 'Good things take time',
    summary: 'One toast follows the work from start to finish, and changes in place.',
    content: <DemoButtons demos={progressDemos} />,
  },
  {
    title: 'Press, undo, swipe',
    summary: 'Add a button or make the whole card one. A swipe sends any of these away.',
    content: <DemoButtons demos={actionDemos} />,
  },
  {
    title: 'Calm in a rush',
    summary: 'Toasts fold into a stack that opens on a hover or a tap, and repeats merge into one.',
    content: <DemoButtons demos={crowdDemos} />,
  },
  {
    title: 'Season to taste',
    summary: 'Change one detail, restyle any part, or bring a card of your own.',
    content: <DemoButtons demos={[...lookDemos, demo('Custom content', offerDessert)]} />,
  },
  {
    title: 'Above it all',
    summary: 'A toast stays in sight over a modal, and keeps clear of a tab bar and the keyboard.',
    content: <Screens />,
  },
  {
    title: 'Save it for later',
    summary: 'What must outlast a toast goes to the inbox behind the bell, or to the system.',
    content: (
      <DemoButtons demos={inboxDemos}>
        <Bell />
      </DemoButtons>
    ),
  },
  {
    title: 'Set the Toaster',
    summary: 'Every prop is optional, and a change applies at once.',
    content: <ToasterControls />,
  },
  {
    title: 'At home in React',
    summary: 'Pin a toast to a lasting state, and read the open ones with a hook.',
    content: (
      <>
        <DeclarativeToast />
        <OpenToasts />
      </>
    ),
  },
];
