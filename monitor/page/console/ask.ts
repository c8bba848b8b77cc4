import { useEffect, useState } from 'preact/hooks';
import { type Action, type Done, type Question, searchOf, type Views } from '../../console/views.js';

const PERIOD_MS = 500;
/** The pause after an answer is at least this many times what the answer took, which spares a busy RTI. */
const REST_FACTOR = 20;
const LONGEST_PAUSE_MS = 5000;

export interface Reply<T> {
  readonly view?: T;
  readonly problem?: string;
}

async function ask<T>(route: string, init: RequestInit): Promise<Reply<T>> {
  try {
    const response = await fetch(`console/${route}`, init);
    return response.ok ? { view: (await response.json()) as T } : { problem: await response.text() };
  } catch {
    return { problem: 'the RTI has ended or cannot be reached' };
  }
}

/** Keeps a view up to date while the page is visible, or without `live` asks only once. */
export function useView<V extends keyof Views>(name: V, question: Question, live = true): Reply<Views[V]> {
  const [reply, setReply] = useState<Reply<Views[V]>>({});
  const route = `${name}?${searchOf(question)}`;
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const poll = async (): Promise<void> => {
      const start = performance.now();
      const next = live && document.hidden ? undefined : await ask<Views[V]>(route, { signal });
      if (signal.aborted) return;
      if (next) setReply(next);
      const pause = Math.min(
        Math.max(PERIOD_MS, (performance.now() - start) * REST_FACTOR),
        LONGEST_PAUSE_MS,
      );
      if (live) setTimeout(() => void poll(), pause);
    };
    void poll();
    return () => controller.abort();
  }, [route, live]);
  return reply;
}

export const perform = (action: Action): Promise<Reply<Done>> =>
  ask('action', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(action),
  });
