"""What staff do in a real browser, for the tests that follow them."""

DESKTOP, TABLET = {"width": 1280, "height": 900}, {"width": 820, "height": 1180}


def press(page, name, role="button"):
    page.get_by_role(role, name=name, exact=True).click()


def sign_in(page, address, name, password, size=DESKTOP):
    page.context.clear_cookies()
    page.set_viewport_size(size)
    page.goto(address)
    page.get_by_label("User name").fill(name)
    page.get_by_label("Password").fill(password)
    press(page, "Sign in")
    page.wait_for_url(address)


def type_into_the_form(page, values, prefix="bridge.structure"):
    for name, value in values.items():
        field = page.locator(f"[name='{prefix}.{name}']")
        if isinstance(value, dict):
            type_into_the_form(page, value, f"{prefix}.{name}")
        elif isinstance(value, str):
            field.select_option(value)
        else:
            field.fill(str(value))
