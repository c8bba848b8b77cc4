import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Fom } from './console/fom.js';
import { Manage } from './console/manage.js';
import { Objects } from './console/objects.js';
import { Sync } from './console/sync.js';
import './style/console.css';

const TABS = {
  overview: 'Overview',
  objects: 'Objects',
  fom: 'FOM',
  sync: 'Sync',
  manage: 'Manage',
};
const VIEWS = { objects: Objects, fom: Fom, sync: Sync, manage: Manage };

export type Tab = keyof typeof TABS;

const chosen = (): Tab =>
  (Object.keys(TABS) as Tab[]).find((tab) => `#${tab}` === location.hash) ?? 'overview';

/** The tab is in the address, so that it outlasts a reload and the browser's Back button works. */
export function useTab(): Tab {
  const [tab, setTab] = useState(chosen);
  useEffect(() => {
    const follow = (): void => setTab(chosen());
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  return tab;
}

/** The row of tabs, and below it the chosen view of the console. The overview is its caller's to draw. */
export function Tabs({ tab, federation }: { tab: Tab; federation: string }): JSX.Element {
  const View = tab === 'overview' ? undefined : VIEWS[tab];
  return (
    <>
      <nav class="tabs" aria-label="Views">
        {Object.entries(TABS).map(([name, title]) => (
          <a href={`#${name}`} aria-current={name === tab ? 'page' : undefined}>
            {title}
          </a>
        ))}
      </nav>
      {View && <View key={federation} federation={federation} />}
    </>
  );
}
