import { expectWithin } from '../support/figures.js';
import { testThesisDucts } from '../support/thesis-ducts.js';

testThesisDucts((_, value, expected, tolerance) => expectWithin(value, expected, tolerance));
