// The running server renders this page, where instrumentation.js hears any fetch.
export const dynamic = 'force-dynamic';

export default function Layout({ children }) {
  return children;
}
