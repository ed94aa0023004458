export const numbers = (length) => Array.from({ length }, (_, index) => index);

export const lines = (ui) => ui.text().split("\n");
