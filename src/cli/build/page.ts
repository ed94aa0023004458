/** By this, a later build knows that it may replace the page. */
export const MARK = '<meta name="generator" content="Triptych" />';

export const page = (title: string): string => `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <meta name="color-scheme" content="dark light" />
    ${MARK}
    <title>${title.replace(/[<&]/g, (character) => `&#${character.charCodeAt(0)};`)}</title>
    <link rel="icon" href="data:," />
    <style>html, body { height: 100%; margin: 0 }</style>
    <script type="module" src="app.js"></script>
  </head>
  <body></body>
</html>
`;
