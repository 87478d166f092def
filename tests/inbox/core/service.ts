/** An app's service, which can be slow or down. */
export function createService(items = []) {
  const service = {
    items: new Map(items.map((item) => [item.id, item])),
    batches: [],
    isDown: false,
    delay: () => undefined,
    async load() {
      const list = [...service.items.values()];
      await service.delay('load');
      if (service.isDown) throw new Error('No network');
      return list;
    },
    async store(changes) {
      await service.delay('store');
      service.take(changes);
    },
    take({ changed, removed }) {
      if (service.isDown) throw new Error('No network');
      service.batches.push([
        ...changed.map(({ id, read }) => id + (read ? '' : '*')),
        ...removed.map((id) => `-${id}`),
      ]);
      for (const item of changed) service.items.set(item.id, item);
      for (const id of removed) service.items.delete(id);
    },
  };
  return service;
}

/** An item for each letter, the first the oldest. */
export const itemsOf = (ids) =>
  [...ids].map((id, index) => ({ id, title: id, read: false, createdAt: 1000 + index }));
