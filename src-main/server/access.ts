// Who may talk to the server: this machine alone, with the token, and from no other site's page.
import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

/** Any port, as an SSH tunnel may change it. Another name means DNS rebinding. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/;

export function isFromOurPage({ headers: { host = '', origin } }: IncomingMessage): boolean {
  return LOOPBACK_HOST.test(host) && (origin === undefined || origin === `http://${host}`);
}

export function targetOf(request: IncomingMessage): { path: string; token: string } {
  const [path, query] = (request.url ?? '').split('?', 2);
  return { path, token: new URLSearchParams(query).get('token') ?? '' };
}

export function hasToken(request: IncomingMessage, token: string): boolean {
  const [given, wanted] = [Buffer.from(targetOf(request).token), Buffer.from(token)];
  return given.length === wanted.length && timingSafeEqual(given, wanted);
}

export const SECURITY_HEADERS = {
  'Content-Security-Policy': [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "style-src-attr 'unsafe-inline'",
    "img-src 'self' blob: data:",
    "font-src 'self'",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; '),
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'Cross-Origin-Resource-Policy': 'same-origin',
};
