/** What the two scenarios report. */
export const expected = [
  'Hello, Ada',
  'Saved Ada',
  'Arrived in 2002',
  'Welcome, Ada',
  '2001-02-03T00:00:00.000Z',
  'ADA',
  'NOT_A_FACTORY',
  'Good day from host 1',
];
