greensward_ui_test(prompt DEPENDS ui_prompt)
