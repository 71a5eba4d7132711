"""Serves Open edX's own LTI 1.3 views (lti-consumer-xblock) alone on loopback, and prints its address.

The argument is the tool's URL. Beside edX's routes it has:

    /registration                  the table for lti.toml
    /course?user=U&role=R[&choose] a page that frames the launch of the linked item, or of deep linking
    /gradebook                     the scores that edX has published, out of 10
"""

import sys
import tempfile
import types

import django
from django.conf import settings
from django.core.servers.basehttp import ThreadedWSGIServer, WSGIRequestHandler

TOOL = sys.argv[1]
server = ThreadedWSGIServer(("127.0.0.1", 0), WSGIRequestHandler)
BASE = f"http://127.0.0.1:{server.server_port}"
folder = tempfile.TemporaryDirectory()
settings.configure(
    SECRET_KEY="test",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    USE_TZ=True,
    LMS_ROOT_URL=BASE,
    PLATFORM_NAME="Test platform",
    USAGE_ID_PATTERN=r"(?P<usage_id>block-v1:[^/]+)",
    DEFAULT_AUTO_FIELD="django.db.models.AutoField",
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": folder.name + "/db"}},
    INSTALLED_APPS=["django.contrib.auth", "django.contrib.contenttypes", "config_models", "lti_consumer"],
    MIGRATION_MODULES={"lti_consumer": None},
    MIDDLEWARE=[__name__ + ".with_user"],
    TEMPLATES=[{"BACKEND": "django.template.backends.django.DjangoTemplates", "APP_DIRS": True}],
)
# edX's modules can be imported only after this.
django.setup()

from django.core.management import call_command
from django.core.wsgi import get_wsgi_application
from django.http import HttpResponse, JsonResponse
from django.urls import include, path
from django.utils.html import format_html
from lti_consumer import models, utils
from lti_consumer.data import Lti1p3LaunchData
from lti_consumer.plugin import compat
from opaque_keys.edx.keys import UsageKey

# The only stand-ins: what the rest of Open edX would supply.
published = {}
block = types.SimpleNamespace(
    lti_1p3_passport_id=None,
    display_name="Sheet 1",
    context_id="c",
    weight=10,
    has_score=True,
    is_past_due=lambda: False,
    max_score=lambda: 10,
    scope_ids=types.SimpleNamespace(usage_id="b"),
    set_user_module_score=lambda user, score, most, comment: published.update({user: score * most}),
)
compat.load_enough_xblock = compat.load_block_as_user = lambda location: block
compat.get_user_from_external_user_id = lambda user: user
compat.user_has_studio_write_access = lambda *arguments: True
compat.get_event_tracker = lambda: None


def with_user(view):
    def respond(request):
        request.user = None
        return view(request)

    return respond


call_command("migrate", run_syncdb=True, verbosity=0)
LOCATION = UsageKey.from_string("block-v1:Org+TCS+2026+type@lti_consumer+block@sheet1")
passport = models.Lti1p3Passport.objects.create(lti_1p3_tool_keyset_url=TOOL + "/lti/jwks")
config = models.LtiConfiguration.objects.create(
    version="lti_1p3",
    config_store="CONFIG_ON_DB",
    location=LOCATION,
    lti_1p3_passport=passport,
    lti_1p3_oidc_url=TOOL + "/lti/login",
    lti_1p3_launch_url=TOOL + "/lti/launch",
    lti_advantage_deep_linking_enabled=True,
    lti_advantage_deep_linking_launch_url=TOOL + "/lti/launch",
)
config.get_lti_consumer()


def registration(request):
    keys = {
        "issuer": BASE,
        "client_id": config.lti_1p3_client_id,
        "auth_url": utils.get_lms_lti_launch_link(),
        "keys_url": utils.get_lms_lti_keyset_link(passport.passport_id),
        "token_url": utils.get_lms_lti_access_token_link(passport.passport_id),
    }
    table = "[[platform]]\n" + "".join(f"{key} = '{value}'\n" for key, value in keys.items())
    return HttpResponse(table, headers={"Content-Length": len(table)})


def course(request):
    chooses = "choose" in request.GET
    data = Lti1p3LaunchData(
        user_id=request.GET["user"],
        user_role=request.GET["role"],
        config_id=config.config_id,
        resource_link_id=str(LOCATION),
        context_id="course-1",
        deep_linking_content_item_id=None if chooses else models.LtiDlContentItem.objects.get().id,
        message_type="LtiDeepLinkingRequest" if chooses else "LtiResourceLinkRequest",
    )
    login = config.get_lti_consumer().prepare_preflight_url(data)
    return HttpResponse(format_html('<iframe width="1000" height="1200" src="{}"></iframe>', login))


urlpatterns = [
    path("api/", include("lti_consumer.plugin.urls")),
    path("registration", registration),
    path("course", course),
    path("gradebook", lambda request: JsonResponse(published)),
]
server.set_app(get_wsgi_application())
print(BASE.removeprefix("http://"), flush=True)
server.serve_forever()
