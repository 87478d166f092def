import { useEffect, useMemo, useState } from 'react';
import { isString, keepValid } from '../../toast/core/input/checks';
import { countLabel, type Labels } from './labels';

const MINUTE_MS = 60_000;
const HOUR_MS = 60 * MINUTE_MS;
const DAY_MS = 24 * HOUR_MS;

/** Gives nothing for a bad language tag, or on an engine that was built without `Intl`. */
function dateFormatOf(locale: string | undefined): Intl.DateTimeFormat | undefined {
  try {
    return new Intl.DateTimeFormat(locale);
  } catch {
    return undefined;
  }
}

const isLocale = (value: unknown) => isString(value) && dateFormatOf(value) !== undefined;

/** Returns a function that gives an item's age in words, or its date once it is a week old. */
export function useAge(labels: Labels, locale: unknown): (createdAt: number) => string {
  // One format serves every row, since making one costs far more than using it.
  const format = useMemo(() => {
    const valid = keepValid<{ locale: string }>({ locale }, { locale: isLocale }, 'Inbox prop');
    return dateFormatOf(valid.locale);
  }, [locale]);

  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), MINUTE_MS / 2);
    return () => clearInterval(timer);
  }, []);

  // Hermes has no `Intl.RelativeTimeFormat`, so the words come from the labels.
  return (createdAt) => {
    const age = now - createdAt;
    if (age < MINUTE_MS) return labels.justNow;
    if (age < HOUR_MS) return countLabel(labels, 'minutesAgo', Math.floor(age / MINUTE_MS));
    if (age < DAY_MS) return countLabel(labels, 'hoursAgo', Math.floor(age / HOUR_MS));
    if (age < 7 * DAY_MS) return countLabel(labels, 'daysAgo', Math.floor(age / DAY_MS));
    const date = new Date(createdAt);
    // `format` throws for an invalid date, while `toLocaleDateString` does not.
    return format && !Number.isNaN(date.getTime())
      ? format.format(date)
      : date.toLocaleDateString();
  };
}
