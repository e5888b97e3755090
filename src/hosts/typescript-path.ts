export const TYPESCRIPT_PATH = /\.(?:[cm]?ts|tsx)$/;
