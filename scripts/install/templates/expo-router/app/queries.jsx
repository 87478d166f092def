import { QueryClientProvider, useMutation, useQuery } from '@tanstack/react-query';
import { Button, Text, View } from 'react-native';
import { toast } from 'react-native-melba';
import { ask } from '../api';
import { queryClient } from '../recipes/query';

const queryFor = (name) => ({ queryKey: [name], queryFn: () => ask(name), retry: false });

const prefetch = () => queryClient.prefetchQuery(queryFor('later')).then(() => toast('Prefetched'));

function Query({ name }) {
  const { status, refetch } = useQuery(queryFor(name));
  return (
    <View>
      <Text>{`${name}: ${status}`}</Text>
      <Button title={`Refetch ${name}`} onPress={() => refetch()} />
    </View>
  );
}

function Mutation() {
  const { mutate } = useMutation({ mutationFn: () => ask('rename') });
  return <Button title="Rename" onPress={() => mutate()} />;
}

export default function Queries() {
  return (
    <QueryClientProvider client={queryClient}>
      <Query name="users" />
      <Query name="teams" />
      <Mutation />
      <Button title="Prefetch" onPress={prefetch} />
    </QueryClientProvider>
  );
}
