'use client';

import { Notifications } from '@/samples/Notifications';

export default function Page() {
  return <Notifications userId="ada" />;
}
