export async function inStep(): Promise<void> {}
