import { Component, type ReactNode } from 'react';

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

  static getDerivedStateFromError() {
    return { hasFailed: true };
  }

  override componentDidUpdate({ version }: BoundaryProps, { hasFailed }: { hasFailed: boolean }) {
    if (version === this.props.version) return;
    if (hasFailed && !this.props.onError) return this.setState({ hasFailed: false });
    // An error from the commit of this update arrives in a later render, but in the same task.
    this.mayRetry = true;
    void Promise.resolve().then(() => (this.mayRetry = false));
  }

  override componentDidCatch() {
    if (!this.mayRetry) return this.props.onError?.();
    this.setState({ hasFailed: false }, () => (this.mayRetry = false));
  }

  override render() {
    return this.state.hasFailed ? this.props.fallback : this.props.children;
  }
}
