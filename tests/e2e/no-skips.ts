import type { FullResult, Reporter, TestCase, TestResult } from '@playwright/test/reporter';

/** Fails a run in which any test was skipped, for machines that have all that the tests need. */
export default class NoSkips implements Reporter {
  private readonly skipped: string[] = [];

  onTestEnd(test: TestCase, { status }: TestResult) {
    if (status === 'skipped') this.skipped.push(test.titlePath().join(' '));
  }

  async onEnd(): Promise<Pick<FullResult, 'status'> | undefined> {
    if (this.skipped.length === 0) return undefined;
    console.error(`These tests should have run:\n${this.skipped.join('\n')}`);
    return { status: 'failed' };
  }
}
