import { useState } from 'react';
import { Text } from 'react-native';
import { toast, ToastCard, Toaster, useToasts } from 'react-native-melba';
import { expect, test } from 'vitest';
import { render, settle, show, spoken, texts } from '#phone';

const Title = () => <Text>{useState('Sent')[0]}</Text>;

test('a function as title or description is drawn, with its hooks, and announced once', () => {
  show(() => toast(Title, { id: 'a', description: () => 'To the team' }));
  expect(texts()).toEqual(['Sent', 'To the team']);
  toast.update('a', { description: () => 'To the team' });
  settle();
  toast(() => <Text>{useState('Read')[0]}</Text>, { id: 'a' });
  settle();
  expect(texts()).toEqual(['Read']);
  expect(spoken()).toEqual(['Sent. To the team', 'Read']);
});

test("a function as title is a node for the app's own card, list and inline card", () => {
  const List = () => useToasts().map(({ id, title }) => <Text key={id}>{title}</Text>);
  render(
    <>
      <List />
      <ToastCard title={Title} />
      <Toaster renderToast={({ title }) => <Text>{title}</Text>} />
    </>,
  );
  toast(Title);
  settle();
  expect(texts()).toEqual(['Sent', 'Sent', 'Sent']);
  expect(spoken()).toEqual(['Sent']);
});
