import { createContext, type JSX } from 'preact';
import { useContext } from 'preact/hooks';
import { roundTimes } from '../rounding.js';

/** Whether the user wants every digit, and how to change that. */
export const Exactness = createContext<readonly [boolean, (exact: boolean) => void]>([
  false,
  () => undefined,
]);

/** Text with times in it. They are rounded, and pointing at them shows them in full. */
export function Rounded({
  text,
  round = roundTimes,
}: {
  text: string;
  round?: (text: string) => string;
}): JSX.Element {
  const [exact] = useContext(Exactness);
  const shown = exact ? text : round(text);
  return <span title={shown === text ? undefined : text}>{shown}</span>;
}

export function ExactSwitch(): JSX.Element {
  const [exact, setExact] = useContext(Exactness);
  return (
    <label class="switch">
      <input type="checkbox" checked={exact} onChange={() => setExact(!exact)} /> Exact times
    </label>
  );
}
