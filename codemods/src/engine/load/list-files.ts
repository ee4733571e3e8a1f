export * from '@turnout/analysis/project';
