import formbody from '@fastify/formbody';
import multipart from '@fastify/multipart';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Typed } from '../model/input.ts';
import { maxReceiptBytes, type Upload } from '../model/receipt.ts';

declare module 'fastify' {
  interface FastifyRequest {
    typed: Typed;
    upload: Upload | undefined;
  }
}

/** Gives each request `typed` and `upload`, however its form was encoded. */
export async function acceptForms(app: FastifyInstance): Promise<void> {
  app.removeAllContentTypeParsers();
  await app.register(formbody, { bodyLimit: 65_536 });
  await app.register(multipart, {
    // One byte more than is allowed, so that Receipt can tell a file that was cut short.
    limits: { fileSize: maxReceiptBytes + 1, files: 1, fields: 20, fieldSize: 65_536 },
    throwFileSizeLimit: false,
  });
  app.decorateRequest('typed');
  app.decorateRequest('upload');

  app.addHook('preValidation', async (request) => {
    const fields = request.isMultipart() ? await readMultipart(request) : Object.entries(request.body ?? {});
    request.typed = Object.fromEntries(fields.filter(([, value]) => typeof value === 'string')) as Typed;
    request.body = request.typed;
  });
}

async function readMultipart(request: FastifyRequest): Promise<[string, unknown][]> {
  const fields: [string, unknown][] = [];
  try {
    for await (const part of request.parts()) {
      if (part.type === 'field') {
        fields.push([part.fieldname, part.value]);
        continue;
      }
      const chunks: Buffer[] = [];
      let size = 0;
      // Our forms send the file last, so there is no need to wait for the rest of one that is too large.
      const hasEnough = () => size > maxReceiptBytes && fields.length > 0;
      for await (const chunk of part.file) {
        chunks.push(chunk);
        size += chunk.length;
        if (hasEnough()) break;
      }
      // A browser escapes these three in a file's name, and nothing else.
      const name = part.filename?.replace(/%(22|0D|0A)/g, (escaped) => decodeURIComponent(escaped)) ?? '';
      if (name || size > 0) request.upload = { name, bytes: Buffer.concat(chunks) };
      if (hasEnough()) break;
    }
    return fields;
  } catch (cause) {
    throw Object.assign(new Error('The form arrived damaged or incomplete.', { cause }), { statusCode: 400 });
  } finally {
    // A browser shows no answer until it has got rid of the whole file.
    request.raw.unpipe();
    request.raw.resume();
  }
}
