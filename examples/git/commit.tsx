import {
  Button,
  type Child,
  Dialog,
  keyHandler,
  Row,
  ScrollView,
  type Signal,
  Spacer,
  Spinner,
  signal,
  Text,
  TextArea,
  useApp,
  useCommands,
  useDialogs,
  useToast,
} from "triptych-ui";
import type { Session } from "./session.js";

interface CommitDialogProps {
  session: Session;
  message: Signal<string>;
  amend: boolean;
  /** Gets Git's summary of the commit, or nothing if the user gave up. */
  close: (summary?: string) => void;
}

function CommitDialog({ session, message, amend, close }: CommitDialogProps): Child {
  const { repository } = session;
  const app = useApp();
  const error = signal("");
  const isBusy = signal(false);
  const commit = async (): Promise<string> => {
    const work = (): Promise<string> => repository.commit(message.value, amend);
    // A signing program may ask for a passphrase on the terminal.
    return app.suspend && (await repository.signsCommits()) ? app.suspend(work) : work();
  };
  const submit = async (): Promise<void> => {
    if (isBusy.value) return;
    isBusy.value = true;
    error.value = "";
    await session.change(commit).then(close, (failure: Error) => (error.value = failure.message));
    isBusy.value = false;
  };
  // A hook may still refuse the commit, and the dialog is where that shows.
  const cancel = (): unknown => isBusy.value || close();
  return (
    <Dialog
      title={amend ? "Amend the last commit" : "Commit"}
      width={78}
      onClose={cancel}
      onKey={keyHandler({ "ctrl+s": submit })}
    >
      <TextArea
        autoFocus
        label="Message"
        placeholder="Message"
        rows={6}
        maxRows={12}
        value={message}
        readOnly={isBusy}
      />
      {() =>
        error.value && (
          <ScrollView maxHeight={8}>
            <Text role="alert" color="danger" children={error.value} />
          </ScrollView>
        )
      }
      <Row columnGap={1}>
        {() =>
          isBusy.value ? <Spinner>Committing</Spinner> : <Text color="muted">Ctrl+S commits. Esc keeps the draft.</Text>
        }
        <Spacer />
        <Button onPress={submit}>Commit</Button>
        <Button onPress={cancel}>Cancel</Button>
      </Row>
    </Dialog>
  );
}

/** Offers the commands that commit. A message that was not committed is kept for the next try. */
export function useCommitCommands(session: Session): void {
  const { repository, status } = session;
  const dialogs = useDialogs();
  const toast = useToast();
  const draft = signal("");
  const open = async (message: Signal<string>, amend: boolean, suggested: Promise<string>): Promise<void> => {
    // The dialog opens at once, so that the letters typed after its key cannot run as commands.
    const closed = dialogs.open<string>((close) => (
      <CommitDialog session={session} message={message} amend={amend} close={close} />
    ));
    const text = await suggested.catch(() => "");
    message.value ||= text;
    const summary = await closed;
    if (summary === undefined) return;
    message.value = "";
    toast(summary, { variant: "success" });
  };
  /** A draft that amends one commit must not turn up for another. */
  let amendment = { commit: "", message: signal("") };
  useCommands([
    { label: "Commit", group: "Status", keys: "c", run: () => open(draft, false, repository.preparedMessage()) },
    {
      label: "Amend",
      group: "Status",
      keys: "A",
      hint: false,
      disabled: () => !status.data.value?.commit,
      run() {
        const commit = status.data.value?.commit as string;
        if (commit !== amendment.commit) amendment = { commit, message: signal("") };
        return open(amendment.message, true, repository.lastMessage());
      },
    },
  ]);
}
