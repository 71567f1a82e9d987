import { ComparisonView } from './comparison-view.js';
import { complain } from './dom.js';
import { embedded } from './embedded.js';

// The page that `swarf diff --html` writes.

async function open() {
  const [documents] = document.querySelectorAll('template');
  await new ComparisonView().show({
    comparison: await embedded(documents, 'comparison'),
    old: await embedded(documents, 'old'),
    new: await embedded(documents, 'new'),
    mesh: (side, bodyId) => embedded(documents, `${side}-mesh-${bodyId}`),
    attach: null,
  });
}

open().catch(complain);
