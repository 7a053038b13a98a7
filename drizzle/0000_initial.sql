CREATE TABLE "api_keys" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"name" text NOT NULL,
	"role" text NOT NULL,
	"prefix" text NOT NULL,
	"hash" text NOT NULL,
	"created_by" text NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"last_used_at" timestamp (3) with time zone,
	"revoked_at" timestamp (3) with time zone,
	CONSTRAINT "api_keys_hash_unique" UNIQUE("hash")
);
--> statement-breakpoint
CREATE TABLE "password_attempts" (
	"key" text PRIMARY KEY NOT NULL,
	"points" integer NOT NULL,
	"expire" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "sessions" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"user_id" uuid NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "users" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"username" text NOT NULL,
	"name" text NOT NULL,
	"role" text NOT NULL,
	"password_hash" text,
	"provider_subject" text,
	"disabled" boolean DEFAULT false NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"last_sign_in_at" timestamp (3) with time zone,
	"version" integer DEFAULT 1 NOT NULL,
	CONSTRAINT "users_username_unique" UNIQUE("username")
);
--> statement-breakpoint
CREATE TABLE "audit_log" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "audit_log_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"at" timestamp (3) with time zone NOT NULL,
	"actor_id" text NOT NULL,
	"actor_name" text NOT NULL,
	"subject" text NOT NULL,
	"key" text NOT NULL,
	"action" text NOT NULL,
	"before" jsonb,
	"after" jsonb
);
--> statement-breakpoint
CREATE TABLE "forecast_lease" (
	"id" integer PRIMARY KEY DEFAULT 1 NOT NULL,
	"attempt" integer DEFAULT 1 NOT NULL,
	"held_until" timestamp (3) with time zone NOT NULL,
	"failed" boolean DEFAULT false NOT NULL,
	CONSTRAINT "forecast_lease_one_row" CHECK ("forecast_lease"."id" = 1)
);
--> statement-breakpoint
CREATE TABLE "forecasts" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "forecasts_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"revision" bigint NOT NULL,
	"date" date NOT NULL,
	"computed_at" timestamp (3) with time zone NOT NULL,
	"json" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "heat_events" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "heat_events_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"heat_number" integer NOT NULL,
	"kind" text NOT NULL,
	"at" timestamp (3) with time zone NOT NULL,
	"actor_name" text NOT NULL,
	"reason" text,
	"items" jsonb NOT NULL
);
--> statement-breakpoint
CREATE TABLE "heat_items" (
	"heat_number" integer NOT NULL,
	"order_line" text NOT NULL,
	"position" integer NOT NULL,
	"casting" text NOT NULL,
	"grade" text NOT NULL,
	"flasks" jsonb NOT NULL,
	"pieces" integer NOT NULL,
	"surplus_pieces" integer NOT NULL,
	"molds" integer NOT NULL,
	"piece_kg" numeric(12, 3) NOT NULL,
	"planned_kg" numeric(12, 3) NOT NULL,
	"good_pieces" integer,
	"scrap_pieces" integer,
	CONSTRAINT "heat_items_heat_number_order_line_pk" PRIMARY KEY("heat_number","order_line"),
	CONSTRAINT "heat_items_counts" CHECK ("heat_items"."pieces" > 0 and "heat_items"."good_pieces" >= 0 and "heat_items"."scrap_pieces" >= 0)
);
--> statement-breakpoint
CREATE TABLE "heats" (
	"number" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "heats_number_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 10001 CACHE 1),
	"release_id" integer NOT NULL,
	"date" date NOT NULL,
	"furnace" text NOT NULL,
	"sequence" integer NOT NULL,
	"family" text NOT NULL,
	"capacity_kg" numeric(12, 3) NOT NULL,
	"planned_kg" numeric(12, 3) NOT NULL,
	"status" text DEFAULT 'released' NOT NULL,
	"withdrawn_reason" text,
	"closed_by" text,
	"closed_at" timestamp (3) with time zone,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "releases" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "releases_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"plan_id" uuid NOT NULL,
	"date" date NOT NULL,
	"released_by_id" text NOT NULL,
	"released_by" text NOT NULL,
	"released_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "releases_plan_day" UNIQUE("plan_id","date")
);
--> statement-breakpoint
CREATE TABLE "erp_connections" (
	"name" text PRIMARY KEY NOT NULL,
	"connector" text NOT NULL,
	"url" text NOT NULL,
	"settings" jsonb NOT NULL,
	"sealed_secrets" text NOT NULL,
	"every_minutes" integer,
	"version" integer DEFAULT 1 NOT NULL,
	"due_at" timestamp (3) with time zone,
	"lease_token" uuid,
	"lease_until" timestamp (3) with time zone,
	"last_pull_at" timestamp (3) with time zone,
	"last_success_at" timestamp (3) with time zone,
	"last_result" jsonb
);
--> statement-breakpoint
CREATE TABLE "sheet_layouts" (
	"kind" text NOT NULL,
	"signature" text NOT NULL,
	"choices" jsonb NOT NULL,
	CONSTRAINT "sheet_layouts_kind_signature_pk" PRIMARY KEY("kind","signature")
);
--> statement-breakpoint
CREATE TABLE "uploads" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"file_name" text NOT NULL,
	"bytes" "bytea" NOT NULL,
	"actor_id" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"percent_done" integer DEFAULT 0 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "castings" (
	"code" text PRIMARY KEY NOT NULL,
	"name" text DEFAULT '' NOT NULL,
	"grade" text,
	"net_kg" numeric(12, 3),
	"poured_kg" numeric(12, 3),
	"poured_estimated" boolean DEFAULT false NOT NULL,
	"molds_per_day" integer,
	"cavities" integer DEFAULT 1 NOT NULL,
	"finishing_days" integer DEFAULT 0 NOT NULL,
	"flasks" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	CONSTRAINT "castings_poured_covers_net" CHECK ("castings"."poured_kg" >= "castings"."net_kg")
);
--> statement-breakpoint
CREATE TABLE "customers" (
	"code" text PRIMARY KEY NOT NULL,
	"name" text DEFAULT '' NOT NULL,
	"credit" text DEFAULT 'C' NOT NULL,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "families" (
	"code" text PRIMARY KEY NOT NULL,
	"name" text DEFAULT '' NOT NULL,
	"capacity_kg" numeric(12, 3) NOT NULL,
	"melt_order" integer,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "family_grades" (
	"grade" text PRIMARY KEY NOT NULL,
	"family" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "flasks" (
	"code" text PRIMARY KEY NOT NULL,
	"name" text DEFAULT '' NOT NULL,
	"available" integer,
	"hold_days" integer DEFAULT 0 NOT NULL,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "furnace_changes" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "furnace_changes_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"furnace" text NOT NULL,
	"from" date NOT NULL,
	"to" date,
	"heats" integer,
	"capacity_kg" numeric(12, 3),
	"note" text DEFAULT '' NOT NULL
);
--> statement-breakpoint
CREATE TABLE "furnaces" (
	"code" text PRIMARY KEY NOT NULL,
	"name" text DEFAULT '' NOT NULL,
	"capacity_kg" numeric(12, 3) NOT NULL,
	"heats_per_day" integer NOT NULL,
	"families" text[],
	"min_charge_kg" numeric(12, 3),
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "order_lines" (
	"id" text PRIMARY KEY NOT NULL,
	"source" text DEFAULT 'plant' NOT NULL,
	"line_key" text NOT NULL,
	"order_number" text NOT NULL,
	"customer" text NOT NULL,
	"casting" text NOT NULL,
	"grade" text,
	"poured_kg" numeric(12, 3),
	"due_date" date NOT NULL,
	"status" text DEFAULT 'active' NOT NULL,
	"priority_override" double precision,
	"ordered_pieces" integer NOT NULL,
	"elsewhere_pieces" integer DEFAULT 0 NOT NULL,
	"good_pieces" integer DEFAULT 0 NOT NULL,
	"released_pieces" integer DEFAULT 0 NOT NULL,
	"open_pieces" integer GENERATED ALWAYS AS (greatest(0, ordered_pieces - elsewhere_pieces - good_pieces - released_pieces)) STORED NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "order_lines_source_key" UNIQUE("source","line_key"),
	CONSTRAINT "order_lines_counts" CHECK (least("order_lines"."ordered_pieces", "order_lines"."elsewhere_pieces", "order_lines"."good_pieces", "order_lines"."released_pieces") >= 0)
);
--> statement-breakpoint
CREATE TABLE "plan_revisions" (
	"plan_id" uuid NOT NULL,
	"version" integer NOT NULL,
	"content" jsonb NOT NULL,
	CONSTRAINT "plan_revisions_plan_id_version_pk" PRIMARY KEY("plan_id","version")
);
--> statement-breakpoint
CREATE TABLE "plans" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"number" integer GENERATED ALWAYS AS IDENTITY (sequence name "plans_number_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"run_id" uuid,
	"snapshot_id" text NOT NULL,
	"date" date NOT NULL,
	"request" jsonb NOT NULL,
	"search" jsonb NOT NULL,
	"content" jsonb NOT NULL,
	"totals" jsonb NOT NULL,
	"created_by" text NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	CONSTRAINT "plans_number_unique" UNIQUE("number"),
	CONSTRAINT "plans_runId_unique" UNIQUE("run_id")
);
--> statement-breakpoint
CREATE TABLE "run_events" (
	"run_id" uuid NOT NULL,
	"sequence" integer NOT NULL,
	"at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"event" jsonb NOT NULL,
	CONSTRAINT "run_events_run_id_sequence_pk" PRIMARY KEY("run_id","sequence")
);
--> statement-breakpoint
CREATE TABLE "runs" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"status" text DEFAULT 'queued' NOT NULL,
	"snapshot_id" text NOT NULL,
	"request" jsonb NOT NULL,
	"started_by_id" text NOT NULL,
	"started_by" text NOT NULL,
	"attempt" integer DEFAULT 0 NOT NULL,
	"heartbeat_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"stop_requested" boolean DEFAULT false NOT NULL,
	"last_sequence" integer DEFAULT 0 NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"ended_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "snapshots" (
	"id" text PRIMARY KEY NOT NULL,
	"json" text NOT NULL,
	"used_at" timestamp (3) with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "calendar_days" (
	"date" date PRIMARY KEY NOT NULL,
	"working" boolean NOT NULL,
	"note" text DEFAULT '' NOT NULL
);
--> statement-breakpoint
CREATE TABLE "settings" (
	"id" integer PRIMARY KEY DEFAULT 1 NOT NULL,
	"name" text DEFAULT '' NOT NULL,
	"time_zone" text NOT NULL,
	"is_demo" boolean DEFAULT false NOT NULL,
	"weights" jsonb NOT NULL,
	"goal" text DEFAULT 'priority' NOT NULL,
	"urgency_cap_days" integer,
	"working_days" integer[] DEFAULT '{1,2,3,4,5}' NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"revision" bigint DEFAULT 1 NOT NULL,
	CONSTRAINT "settings_one_row" CHECK ("settings"."id" = 1)
);
--> statement-breakpoint
ALTER TABLE "sessions" ADD CONSTRAINT "sessions_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "heat_events" ADD CONSTRAINT "heat_events_heat_number_heats_number_fk" FOREIGN KEY ("heat_number") REFERENCES "public"."heats"("number") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "heat_items" ADD CONSTRAINT "heat_items_heat_number_heats_number_fk" FOREIGN KEY ("heat_number") REFERENCES "public"."heats"("number") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "heat_items" ADD CONSTRAINT "heat_items_order_line_order_lines_id_fk" FOREIGN KEY ("order_line") REFERENCES "public"."order_lines"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "heats" ADD CONSTRAINT "heats_release_id_releases_id_fk" FOREIGN KEY ("release_id") REFERENCES "public"."releases"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "releases" ADD CONSTRAINT "releases_plan_id_plans_id_fk" FOREIGN KEY ("plan_id") REFERENCES "public"."plans"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "family_grades" ADD CONSTRAINT "family_grades_family_families_code_fk" FOREIGN KEY ("family") REFERENCES "public"."families"("code") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "furnace_changes" ADD CONSTRAINT "furnace_changes_furnace_furnaces_code_fk" FOREIGN KEY ("furnace") REFERENCES "public"."furnaces"("code") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "order_lines" ADD CONSTRAINT "order_lines_customer_customers_code_fk" FOREIGN KEY ("customer") REFERENCES "public"."customers"("code") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "order_lines" ADD CONSTRAINT "order_lines_casting_castings_code_fk" FOREIGN KEY ("casting") REFERENCES "public"."castings"("code") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "plan_revisions" ADD CONSTRAINT "plan_revisions_plan_id_plans_id_fk" FOREIGN KEY ("plan_id") REFERENCES "public"."plans"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "plans" ADD CONSTRAINT "plans_run_id_runs_id_fk" FOREIGN KEY ("run_id") REFERENCES "public"."runs"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "plans" ADD CONSTRAINT "plans_snapshot_id_snapshots_id_fk" FOREIGN KEY ("snapshot_id") REFERENCES "public"."snapshots"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "run_events" ADD CONSTRAINT "run_events_run_id_runs_id_fk" FOREIGN KEY ("run_id") REFERENCES "public"."runs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "runs" ADD CONSTRAINT "runs_snapshot_id_snapshots_id_fk" FOREIGN KEY ("snapshot_id") REFERENCES "public"."snapshots"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "sessions_user_id_index" ON "sessions" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "audit_log_subject_key_index" ON "audit_log" USING btree ("subject","key");--> statement-breakpoint
CREATE INDEX "heat_events_heat_number_index" ON "heat_events" USING btree ("heat_number");--> statement-breakpoint
CREATE INDEX "heat_items_order_line_index" ON "heat_items" USING btree ("order_line");--> statement-breakpoint
CREATE UNIQUE INDEX "heats_furnace_slot" ON "heats" USING btree ("date","furnace","sequence") WHERE "heats"."status" <> 'withdrawn';--> statement-breakpoint
CREATE INDEX "heats_date_index" ON "heats" USING btree ("date");--> statement-breakpoint
CREATE INDEX "heats_release_id_index" ON "heats" USING btree ("release_id");--> statement-breakpoint
CREATE INDEX "order_lines_casting_index" ON "order_lines" USING btree ("casting");--> statement-breakpoint
CREATE INDEX "order_lines_customer_index" ON "order_lines" USING btree ("customer");--> statement-breakpoint
CREATE INDEX "order_lines_order_number_index" ON "order_lines" USING btree ("order_number");--> statement-breakpoint
CREATE INDEX "plans_date_index" ON "plans" USING btree ("date");--> statement-breakpoint
CREATE INDEX "plans_snapshot_id_index" ON "plans" USING btree ("snapshot_id");--> statement-breakpoint
CREATE INDEX "runs_status_index" ON "runs" USING btree ("status");--> statement-breakpoint
CREATE INDEX "runs_snapshot_id_index" ON "runs" USING btree ("snapshot_id");