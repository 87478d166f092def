import Link from 'next/link';

export default async function Page({ params }) {
  const { id } = await params;
  return (
    <>
      <h1>Post {id}</h1>
      <Link href="/posts/new">New post</Link>
    </>
  );
}
