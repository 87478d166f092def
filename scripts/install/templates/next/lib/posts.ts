export async function createPost(title: string) {
  if (title === 'Break the database') throw new Error('The database is down');
  return { id: title.toLowerCase() };
}
