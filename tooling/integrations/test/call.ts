/** Sends a GET, or a POST if there is a body, and returns the JSON of a successful answer. */
export async function call(
  url: string,
  { body, user }: { body?: object; user?: string } = {},
): Promise<unknown> {
  const response = await fetch(url, {
    headers: { ...(user && { 'x-user': user }), ...(body && { 'content-type': 'application/json' }) },
    ...(body && { method: 'POST', body: JSON.stringify(body) }),
  });
  if (!response.ok) throw new Error(`${response.status} ${await response.text()}`);
  return response.json();
}
