import type { ReactNode } from 'react';
import * as offerDessert from '../snippets/dom/offerDessert';
import { demo } from '../src/code/snippet';
import {
  actionDemos,
  crowdDemos,
  inboxDemos,
  lookDemos,
  progressDemos,
  typeDemos,
} from '../src/demos';
import { Bell } from './Bell';
import { Controls } from './Controls';
import { DialogDemo } from './DialogDemo';
import { CountdownDemo, OfflineDemo } from './StateDemos';
import type { Playground } from './usePlayground';

const GROUPS = [
  {
    title: 'One for every occasion',
    summary: 'Call it from anywhere: a component, a store, or before the app has mounted.',
    demos: typeDemos,
  },
  {
    title: 'Good things take time',
    summary: 'One toast follows the work from start to finish, and changes in place.',
    demos: progressDemos,
  },
  {
    title: 'Press, undo, swipe',
    summary: 'Add a button or make the whole card one. A swipe sends any of these away.',
    demos: actionDemos,
  },
  {
    title: 'Calm in a rush',
    summary: 'Toasts fold into a stack that opens on a hover or a tap, and repeats merge into one.',
    demos: crowdDemos,
  },
  {
    title: 'Season to taste',
    summary: 'Change one detail, restyle any part, or bring a card of your own.',
    demos: [...lookDemos, demo('Custom content', offerDessert)],
  },
  {
    title: 'Save it for later',
    summary: 'What must outlast a toast goes to the inbox behind the bell, or to the system.',
    demos: inboxDemos,
    extra: <Bell />,
  },
];

export function Sections(playground: Playground) {
  return (
    <div className="sections">
      {GROUPS.map(({ demos, extra, ...intro }) => (
        <Section key={intro.title} {...intro}>
          <div className="buttons">
            {demos.map((demo) => (
              <button
                key={demo.label}
                data-testid="demo"
                className={demo.code === playground.code ? 'button current' : 'button'}
                onClick={() => playground.play(demo)}
              >
                {demo.label}
              </button>
            ))}
            {extra}
          </div>
        </Section>
      ))}
      <Section
        title="Above it all"
        summary="A toast stays in sight over a dialog, and its buttons work."
      >
        <DialogDemo />
      </Section>
      <Section
        title="Worth the wait"
        summary="A button that counts down before it sends again. Nothing is really sent."
      >
        <CountdownDemo {...playground} />
      </Section>
      <Section
        title="At home in React"
        summary="Pin a toast to a lasting state. Others come and go beside it."
      >
        <OfflineDemo {...playground} />
      </Section>
      <Section
        title="Set the Toaster"
        summary="Every prop is optional, and a change applies at once."
      >
        <Controls {...playground} />
      </Section>
    </div>
  );
}

function Section(props: { title: string; summary: string; children: ReactNode }) {
  return (
    <section>
      <h2>{props.title}</h2>
      <p>{props.summary}</p>
      {props.children}
    </section>
  );
}
