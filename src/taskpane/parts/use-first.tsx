import { Link } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";

/** The start of a long list, and a link that shows more of it. */
export function useFirst<T>(items: T[], first: number): [shown: T[], more: ReactNode] {
  const [count, setCount] = useState(first);
  const hidden = items.length - count;
  const more = hidden > 0 && (
    <Link onClick={() => setCount(count + 200)}>Show more ({hidden.toLocaleString("en-US")} left)</Link>
  );
  return [items.slice(0, count), more];
}
