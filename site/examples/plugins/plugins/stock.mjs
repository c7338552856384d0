import { basename } from 'node:path';

export default {
  name: 'stock',
  async pages({ list, read }) {
    return list('stock/*.txt').map((file) => ({ path: `stock/${basename(file, '.txt')}.md`, text: read(file) }));
  },
};
