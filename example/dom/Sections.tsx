import type { ReactNode } from 'react';
import { actionDemos } from '../src/demos/actions';
import { crowdDemos } from '../src/demos/crowds';
import { lookDemos } from '../src/demos/looks';
import { progressDemos } from '../src/demos/progress';
import { typeDemos } from '../src/demos/types';
import { Controls } from './Controls';
import { DialogDemo } from './DialogDemo';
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
    summary: 'Change one detail here, or any part with a class or a CSS variable.',
    demos: lookDemos,
  },
];

export function Sections(playground: Playground) {
  return (
    <div className="sections">
      {GROUPS.map(({ demos, ...intro }) => (
        <Section key={intro.title} {...intro}>
          <div className="buttons">
            {demos.map((demo) => (
              <button
                key={demo.label}
                className={demo.code === playground.code ? 'button current' : 'button'}
                onClick={() => playground.play(demo)}
              >
                {demo.label}
              </button>
            ))}
          </div>
        </Section>
      ))}
      <Section
        title="Above it all"
        summary="A toast stays in sight over a dialog, and its buttons work."
      >
        <DialogDemo {...playground} />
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
