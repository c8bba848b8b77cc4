import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import './style/console.css';

const TABS = { overview: 'Overview' };

export type Tab = keyof typeof TABS;

const chosen = (): Tab => (Object.keys(TABS) as Tab[]).find((tab) => `#${tab}` === location.hash) ?? 'overview';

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

export function Tabs({ tab }: { tab: Tab; federation: string }): JSX.Element {
  return (
    <nav class="tabs" aria-label="Views">
      {Object.entries(TABS).map(([name, title]) => (
        <a href={`#${name}`} aria-current={name === tab ? 'page' : undefined}>
          {title}
        </a>
      ))}
    </nav>
  );
}
