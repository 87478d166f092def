import { Component, type ReactNode } from 'react';
import { ancestorsOf, isModalView, type Fiber } from '../fiber';

function findModals(start: Fiber | undefined): object[] {
  const modals: object[] = [];
  let isInModal = false;
  for (const fiber of ancestorsOf(start)) {
    // A fiber is replaced as React renders, so the instance of the class component above the
    // modal's view serves as its stable identity.
    if (isInModal && fiber.stateNode instanceof Component) {
      modals.push(fiber.stateNode);
      isInModal = false;
    }
    isInModal ||= isModalView(fiber);
  }
  return modals;
}

/**
 * Passes its child the modals that it is in, innermost first. `Modal` provides no context and a
 * portal has no view to ask, so this walks up React's private fiber tree. If React changes that
 * tree's shape, the list is empty.
 */
export class ModalsAround extends Component<{ children(modals: readonly object[]): ReactNode }> {
  private modals?: object[];

  override render(): ReactNode {
    this.modals ??= findModals((this as { _reactInternals?: Fiber })._reactInternals);
    return this.props.children(this.modals);
  }
}
