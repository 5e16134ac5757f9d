import os

import gradio


def draw(prompt, steps):
    os.system(f"draw -n {steps}")
    os.system(f"draw {prompt}")  # finding: command-injection


steps = gradio.Slider()
gradio.Button().click(draw, [gradio.Textbox(), steps])
