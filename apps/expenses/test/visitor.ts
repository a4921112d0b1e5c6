import { expect } from 'vitest';

export type Fields = Record<string, string | File>;
type Sent = { method: 'GET' | 'POST'; headers: Record<string, string>; body?: Buffer<ArrayBuffer> };
type Received = { status: number; headers: Record<string, string>; bytes: Buffer };
export type Transport = (url: string, request: Sent) => Promise<Received>;
export type Reply = Received & { html: string; text: string };

export const password = 'correct horse';
export const iban = 'NO93 8601 1117 947';

export function pdf(content = 'lunch', name = 'receipt.pdf'): File {
  return new File([`%PDF-1.4 ${content}`], name);
}

/** Uses the site as a browser does: keeps its cookie, and sends the fields that a page's form holds. */
export class Visitor {
  transport: Transport;
  cookie = '';

  constructor(transport: Transport) {
    this.transport = transport;
  }

  static async signUp(transport: Transport, name: string, email = `${name}@example.com`): Promise<Visitor> {
    const visitor = new Visitor(transport);
    expect((await visitor.fillIn('/sign-up', { name, email, password })).status).toBe(303);
    return visitor;
  }

  get(url: string): Promise<Reply> {
    return this.#send(url, { method: 'GET', headers: {} });
  }

  async post(url: string, fields: Fields): Promise<Reply> {
    const data = new FormData();
    for (const [name, value] of Object.entries(fields)) data.append(name, value);
    const encoded = new Response(
      fields.receipt ? data : new URLSearchParams(fields as Record<string, string>),
    );
    const body = Buffer.from(await encoded.arrayBuffer());
    return this.#send(url, { method: 'POST', headers: Object.fromEntries(encoded.headers), body });
  }

  async fieldsOf(page: string): Promise<Record<string, string>> {
    return fieldsIn(await this.get(page));
  }

  async fillIn(page: string, fields: Fields, action = page): Promise<Reply> {
    return this.post(action, { ...(await this.fieldsOf(page)), ...fields });
  }

  press(claim: string, button: string): Promise<Reply> {
    return this.fillIn(claim, {}, `${claim}/${button}`);
  }

  trySubmit(fields?: Fields): Promise<Reply> {
    const { receipt = pdf(), ...typed } = fields ?? {};
    return this.fillIn(
      '/claims/new',
      { description: 'Lunch', amount: '12.50', ...typed, receipt },
      '/claims',
    );
  }

  /** Resolves to the address of the new claim. */
  async submit(fields?: Fields): Promise<string> {
    const reply = await this.trySubmit(fields);
    expect(reply.status, reply.text).toBe(303);
    return String(reply.headers.location);
  }

  /** The receipts that a claim's page links to. */
  async receiptsOf(claim: string): Promise<Reply[]> {
    const links = new Set((await this.get(claim)).html.match(/\/receipts\/[\w-]+/g));
    return Promise.all([...links].map((link) => this.get(link)));
  }

  async #send(url: string, request: Sent): Promise<Reply> {
    const reply = await this.transport(url, {
      ...request,
      headers: { ...request.headers, cookie: this.cookie },
    });
    this.cookie = reply.headers['set-cookie']?.split(';')[0] ?? this.cookie;
    const html = reply.bytes.toString();
    return { ...reply, html, text: decode(html.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' ')) };
  }
}

export function fieldsIn({ html }: Reply): Record<string, string> {
  const inputs = html.matchAll(/<input[^>]* name="(\w+)"[^>]*\svalue="([^"]*)"/g);
  const selects = html.matchAll(/<select[^>]* name="(\w+)".*?value="([^"]*)" selected/gs);
  return Object.fromEntries([...inputs, ...selects].map(([, name, value = '']) => [name, decode(value)]));
}

function decode(html: string): string {
  return html.replace(/&#(\d+);/g, (_entity, code) => String.fromCharCode(code));
}
