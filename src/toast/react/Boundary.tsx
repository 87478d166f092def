import { Children, Component, type ReactElement, type ReactNode } from 'react';

const MAX_MISSING_NODE_RETRIES = 10;

interface BoundaryProps {
  /** Changes whenever the children are given something new to render. */
  version: unknown;
  /** Rendered in place of children that have failed. */
  fallback?: ReactNode;
  onError?(): void;
  children: ReactNode;
}

/**
 * An error boundary, which keeps an error in the app's content from unmounting the app.
 *
 * New content can throw because of what the old content left behind, such as its hooks. So content
 * that throws right after an update is remounted once before it counts as broken.
 */
export class Boundary extends Component<BoundaryProps, { hasFailed: boolean }> {
  override state = { hasFailed: false };
  private mayRetry = false;
  private missingNodeRetries = 0;

  static getDerivedStateFromError() {
    return { hasFailed: true };
  }

  override componentDidUpdate({ version }: BoundaryProps, { hasFailed }: { hasFailed: boolean }) {
    if (version === this.props.version) return;
    // New content is rendered after a failure, unless `onError` has already closed the toast.
    if (hasFailed && !this.props.onError) return this.setState({ hasFailed: false });
    // An error thrown while this update commits reaches `componentDidCatch` in a later render of
    // the same task. So a retry is allowed until the next microtask.
    this.mayRetry = true;
    void Promise.resolve().then(() => (this.mayRetry = false));
  }

  override componentDidCatch(error: Error | undefined) {
    // React throws this when it moves or removes a text node that a page translator has replaced
    // (https://github.com/react/react/issues/22702). The content is not at fault, so it is
    // remounted.
    const isNodeMissing =
      error?.name === 'NotFoundError' && this.missingNodeRetries++ < MAX_MISSING_NODE_RETRIES;
    if (!this.mayRetry && !isNodeMissing) return this.props.onError?.();
    this.setState({ hasFailed: false }, () => (this.mayRetry = false));
  }

  override render() {
    return this.state.hasFailed ? this.props.fallback : this.props.children;
  }
}

interface IsolatedState {
  children: ReactElement[];
  removed: ReactElement[];
}

/**
 * Gives each child its own error boundary, and keeps that mounted for one render after the child is
 * removed. An error in an effect's cleanup goes to the nearest boundary that is still mounted, so
 * without this it would reach one that holds other toasts, and unmount them too.
 */
export class Isolated extends Component<{ children: ReactNode }, IsolatedState> {
  override state: IsolatedState = { children: [], removed: [] };

  static getDerivedStateFromProps(props: { children: ReactNode }, before: IsolatedState) {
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
