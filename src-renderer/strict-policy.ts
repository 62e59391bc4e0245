import { config } from 'zod';

// zod would otherwise try `eval`, which the content security policy forbids.
config({ jitless: true });
