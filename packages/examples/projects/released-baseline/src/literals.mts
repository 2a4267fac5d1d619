type Model = "gpt-4o" | "gpt-4o-mini" | (string & {});

export const model: Model = "gpt-4o-mni";

const HOSTS = { eu: "eu.example", us: "us.example" };

function retries(stage: string): number {
  return stage === "production" ? 5 : 1;
}

export const plan = [HOSTS.eu, retries("staging"), retries("production")].join();
