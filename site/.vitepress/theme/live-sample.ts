import { withBase } from "vitepress";
import { defineComponent, h, onBeforeUnmount, onMounted, type PropType, ref } from "vue";

/** A sample that can run in a page. Its module is `live/<name>.js`, and its size is in CSS pixels. */
export interface LiveSample {
  name: string;
  look: "terminal" | "rich";
  width: number;
  height: number;
}

const CAPTIONS = {
  picture: "A picture of the sample",
  running: "Live: click it, and use the keyboard",
  ended: "The sample has ended.",
  failed: "The sample could not run here, so this is its picture.",
};

const load = (name: string) => import(/* @vite-ignore */ withBase(`/live/${name}.js`));

/**
 * Runs a sample in place of its picture, which is the slot. Browsers allow a page only about 16 WebGL contexts, so a
 * sample runs only while it is in view.
 */
export const LiveSampleView = defineComponent({
  props: { sample: { type: Object as PropType<LiveSample>, required: true } },
  setup({ sample }, { slots }) {
    const container = ref<HTMLElement>();
    const state = ref<keyof typeof CAPTIONS>("picture");
    let current: AbortController | undefined;
    let observer: IntersectionObserver | undefined;

    function stop(): void {
      current?.abort();
      state.value = "picture";
    }

    async function start(): Promise<void> {
      stop();
      current = new AbortController();
      const { signal } = current;
      try {
        const [{ run }, { default: App }] = await Promise.all([load("webgl"), load(sample.name)]);
        if (signal.aborted) return;
        state.value = "running";
        const options = { look: sample.look, scheme: "dark", label: "Live sample", autoFocus: false };
        await run(App, { ...options, container: container.value, signal });
        if (!signal.aborted) state.value = "ended";
      } catch (error) {
        console.error(error);
        if (!signal.aborted) state.value = "failed";
      }
    }

    onMounted(() => {
      observer = new IntersectionObserver((entries) => (entries.at(-1)?.isIntersecting ? start() : stop()));
      observer.observe(container.value as HTMLElement);
    });
    onBeforeUnmount(() => {
      observer?.disconnect();
      stop();
    });

    // Markdown puts an image in a paragraph, which can hold spans but not divs.
    return () =>
      h("span", { class: "sample", "data-sample": sample.name, "data-state": state.value }, [
        h("span", { class: "sample-screen", style: { width: `${sample.width}px`, height: `${sample.height}px` } }, [
          slots.default?.(),
          h("span", { class: "sample-app", ref: container }),
        ]),
        h("span", { class: "sample-caption" }, [
          CAPTIONS[state.value],
          state.value !== "picture" && h("button", { type: "button", onClick: start }, "Restart"),
        ]),
      ]);
  },
});
