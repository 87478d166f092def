import { Component, type ReactNode } from 'react';
import { ancestorsOf, isModalView, type Fiber } from '../fiber';

function findModals(start: Fiber | undefined): object[] {
  const modals: object[] = [];
  let isInModal = false;
  for (const fiber of ancestorsOf(start)) {
    // The view is made anew at each change, so the component that draws it stands for the modal.
    if (isInModal && fiber.stateNode instanceof Component) {
      modals.push(fiber.stateNode);
      isInModal = false;
    }
    isInModal ||= isModalView(fiber);
  }
  return modals;
}

/**
 * Tells its child which modals it is in, innermost first. `Modal` provides no context and a portal
 * has no view to ask, so this looks up React's own tree. Should that change, it finds none.
 */
export class ModalsAround extends Component<{ children(modals: readonly object[]): ReactNode }> {
  private modals?: object[];

  override render(): ReactNode {
    this.modals ??= findModals((this as { _reactInternals?: Fiber })._reactInternals);
    return this.props.children(this.modals);
  }
}
