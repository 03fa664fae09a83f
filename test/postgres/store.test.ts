import { testStore } from '../store/contract.ts';
import { usePostgres } from './server.ts';

testStore(usePostgres().freshUrl);
