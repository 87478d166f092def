import { Children, Component, type ReactElement, type ReactNode } from 'react';

const MAX_MISSING_NODES = 10;

interface BoundaryProps {
  /** Changes whenever the children are given something new to draw. */
  version: unknown;
  /** Drawn in place of children that have failed. */
  fallback?: ReactNode;
  onError?(): void;
  children: ReactNode;
}

/**
 * Keeps an error in the app's content from unmounting the app.
 *
 * New content can fail on what the old left behind, such as its hooks. So content that fails right
 * after an update is mounted afresh, once, before it counts as broken.
 */
export class Boundary extends Component<BoundaryProps, { hasFailed: boolean }> {
  override state = { hasFailed: false };
  private mayRetry = false;
  private missingNodes = 0;

  static getDerivedStateFromError() {
    return { hasFailed: true };
  }

  override componentDidUpdate({ version }: BoundaryProps, { hasFailed }: { hasFailed: boolean }) {
    if (version === this.props.version) return;
    // Unless the failure has closed a toast, something new to draw gets a new chance.
    if (hasFailed && !this.props.onError) return this.setState({ hasFailed: false });
    // An error from the commit of this update arrives in a later render, but in the same task.
    this.mayRetry = true;
    void Promise.resolve().then(() => (this.mayRetry = false));
  }

  override componentDidCatch(error: Error | undefined) {
    // React throws this at a node that something else has replaced, such as a page translator.
    const isNodeMissing =
      error?.name === 'NotFoundError' && this.missingNodes++ < MAX_MISSING_NODES;
    if (!this.mayRetry && !isNodeMissing) return this.props.onError?.();
    this.setState({ hasFailed: false }, () => (this.mayRetry = false));
  }

  override render() {
    return this.state.hasFailed ? this.props.fallback : this.props.children;
  }
}

interface SeparateState {
  children: ReactElement[];
  removed: ReactElement[];
}

/**
 * Gives each child a boundary that outlasts it by a render. An effect that throws as it is cleaned
 * up reaches the nearest boundary that is still mounted, which would otherwise hold other toasts.
 */
export class Separate extends Component<{ children: ReactNode }, SeparateState> {
  override state: SeparateState = { children: [], removed: [] };

  static getDerivedStateFromProps(props: { children: ReactNode }, before: SeparateState) {
    const children = Children.toArray(props.children) as ReactElement[];
    const removed = before.children.filter((old) => !children.some(({ key }) => key === old.key));
    return { children, removed };
  }

  override render() {
    const { children, removed } = this.state;
    return [...children, ...removed].map((child, index) => (
      <Boundary key={child.key} version={child}>
        {index < children.length && child}
      </Boundary>
    ));
  }
}
