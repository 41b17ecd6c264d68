"""Drives a kernel through Jupyter's own client. Each line of input is a request in JSON, and each line of output its answer."""
import json
import queue
import subprocess
import sys
import time

from jupyter_client.manager import start_new_kernel

PATIENCE_SECONDS = 200

# An update counts as an output of its own, so that a test sees both a progress bar and its clearing.
OUTPUT_TYPES = ("stream", "display_data", "update_display_data", "execute_result", "error")


def replies(receive, request):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while manager.is_alive() and time.monotonic() < deadline:
        try:
            message = receive(timeout=1)
        except queue.Empty:
            continue
        if message["parent_header"].get("msg_id") == request:
            yield message
    raise RuntimeError("The kernel did not answer." if manager.is_alive() else "The kernel died.")


def execute(code, interrupt_at):
    request = client.execute(code, stop_on_error=False)
    outputs = []
    for message in replies(client.get_iopub_msg, request):
        content = message["content"]
        if content.get("execution_state") == "idle":
            break
        if message["msg_type"] in OUTPUT_TYPES:
            outputs.append({**content, "output_type": message["msg_type"]})
            if interrupt_at and interrupt_at in json.dumps(content):
                manager.interrupt_kernel()
                interrupt_at = None
    return outputs


def complete(code, cursor):
    return next(replies(client.get_shell_msg, client.complete(code, cursor)))["content"]


manager, client = start_new_kernel(
    startup_timeout=PATIENCE_SECONDS, kernel_name=sys.argv[1], stdout=subprocess.DEVNULL
)
try:
    actions = {"execute": execute, "complete": complete, "interrupt": manager.interrupt_kernel}
    for line in sys.stdin:
        action, *arguments = json.loads(line)
        print(json.dumps(actions[action](*arguments)), flush=True)
finally:
    client.stop_channels()
    manager.shutdown_kernel(now=True)
