const config: Record<string, string> = {
  "prod.api.url": "https://api.example",
  "prod.db.host": "db.example",
  "dev.api.url": "http://localhost",
  "dev.db.host": "localhost",
};

const limits: Record<string, number> = {
  "upload.size": 10,
  "upload.count": 3,
  "search.depth": 2,
};

export const summary = [config["prod.api.url"], limits["upload.size"]].join();
